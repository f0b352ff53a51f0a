package roadwave.input.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;

/** Compiles and loads users' own models, and finds their lines in a stack trace. It is no sandbox. */
public final class UserCode {
    private static final String LOADER_NAME = "user code";
    private static final int LONGEST_SOURCE = 1 << 24;

    private UserCode() {}

    /** Describes a failure by the innermost line of user's code that it passed through, if any. */
    public static Optional<String> blame(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .filter(frame -> LOADER_NAME.equals(frame.getClassLoaderName()))
                .findFirst()
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber() + ": " + failure);
    }

    static ClassLoader loaderOf(Path jar) {
        try {
            return new URLClassLoader(LOADER_NAME, new URL[] {jar.toUri().toURL()}, UserCode.class.getClassLoader());
        } catch (MalformedURLException e) {
            throw TextFiles.unreadable(jar, e);
        }
    }

    /** Compiles one file in memory, and returns its classes. */
    static List<Class<?>> compile(Path file) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(file + ": compiling it needs a JDK, and this Java has no compiler");
        }
        String text = TextFiles.head(file, LONGEST_SOURCE);
        var source = new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var loader = new MemoryLoader();
        List<String> options = List.of("-g", "-proc:none", "-classpath", System.getProperty("java.class.path"));
        try (JavaFileManager files =
                loader.collecting(compiler.getStandardFileManager(diagnostics, Locale.ROOT, null))) {
            if (!compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, List.of(source))
                    .call()) {
                throw new InputException(diagnostics.getDiagnostics().stream()
                        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                        .map(error -> file + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                        .collect(Collectors.joining("\n")));
            }
            return loader.loadAll();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class MemoryLoader extends ClassLoader {
        private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

        MemoryLoader() {
            super(LOADER_NAME, UserCode.class.getClassLoader());
        }

        JavaFileManager collecting(JavaFileManager standard) {
            return new ForwardingJavaFileManager<>(standard) {
                @Override
                public JavaFileObject getJavaFileForOutput(
                        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                    return new SimpleJavaFileObject(sibling.toUri(), kind) {
                        @Override
                        public OutputStream openOutputStream() {
                            return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                        }
                    };
                }
            };
        }

        List<Class<?>> loadAll() throws ClassNotFoundException {
            var loaded = new ArrayList<Class<?>>();
            for (String name : classes.keySet()) {
                loaded.add(loadClass(name));
            }
            return loaded;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            ByteArrayOutputStream code = classes.get(name);
            if (code == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, code.toByteArray(), 0, code.size());
        }
    }
}
