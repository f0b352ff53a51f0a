@echo off
rem Runs Roadwave on Windows. In a checkout it first builds the jar if that is missing.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>nul || (
  echo error: Roadwave needs a JDK 17 or later. Set JAVA_HOME to one 1>&2
  exit /b 1
)

set "jar=%~dp0roadwave.jar"
if exist "%jar%" goto run
set "jar=%~dp0cli\target\roadwave.jar"
if exist "%jar%" goto run
echo Building Roadwave... 1>&2
pushd "%~dp0"
call "%~dp0mvnw.cmd" --batch-mode --quiet -Dquick -Dmaven.test.skip -pl cli -am package 1>&2
popd
if not exist "%jar%" exit /b 1

:run
"%java%" %ROADWAVE_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
