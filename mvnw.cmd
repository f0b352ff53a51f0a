@echo off
rem Runs the Maven on the PATH, or else one that it fetches once.
setlocal
set "maven="
for /f "delims=" %%m in ('where mvn.cmd 2^>nul') do if not defined maven set "maven=%%m"
if defined maven goto run

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for /f "usebackq delims=" %%h in (`call "%java%" "%~dp0.mvn\FetchMaven.java"`) do set "maven=%%h\bin\mvn.cmd"
if not defined maven exit /b 1

:run
call "%maven%" %*
exit /b %errorlevel%
