package roadwave.cli.internal;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import roadwave.input.Model;
import roadwave.input.Setting;

/** The tables of modules and of their faces in docs/architecture.md. */
final class Layout {
    private final Map<String, List<String>> mayUse = new HashMap<>();
    private final List<Opening> openings = new ArrayList<>();

    /** A package or a class, and the packages, with those below them, that may use it. */
    record Opening(String name, List<String> users) {
        boolean admits(JavaClass user, JavaClass used) {
            return (name.equals(used.getPackageName())
                            || name.equals(outermost(used).getName()))
                    && users.stream().anyMatch(prefix -> user.getName().startsWith(prefix + "."));
        }
    }

    Layout(String page) {
        rows(page, "| module |").forEach(row -> mayUse.put(row.get(0), names(row.get(2))));
        for (List<String> row : rows(page, "| of |")) {
            List<String> users = names(row.get(2)).stream()
                    .map(user -> user.equals("all") ? "roadwave" : "roadwave." + user.replace(".", ".internal."))
                    .toList();
            names(row.get(1))
                    .forEach(name -> openings.add(new Opening("roadwave." + row.get(0) + ".internal." + name, users)));
        }
    }

    static String moduleOf(JavaClass type) {
        return type.getName().split("\\.")[1];
    }

    List<Opening> openings() {
        return openings;
    }

    boolean mayUse(JavaClass user, JavaClass used) {
        return mayUse.getOrDefault(moduleOf(user), List.of()).contains(moduleOf(used));
    }

    boolean sees(JavaClass user, JavaClass used) {
        return used.getPackageName().matches("roadwave\\.\\w+(\\.internal)?")
                || (moduleOf(user).equals("scenarios")
                        && isSettings(outermost(used).reflect()))
                || openings.stream().anyMatch(opening -> opening.admits(user, used));
    }

    private static boolean isSettings(Class<?> type) {
        return Model.class.isAssignableFrom(type)
                || (type.isRecord()
                        && Stream.of(type.getRecordComponents())
                                .anyMatch(key -> key.isAnnotationPresent(Setting.class)));
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(Layout::outermost).orElse(type);
    }

    private static List<List<String>> rows(String page, String headStart) {
        return page.lines()
                .dropWhile(line -> !line.startsWith(headStart))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line ->
                        Stream.of(line.split("\\|")).skip(1).map(String::strip).toList())
                .toList();
    }

    private static List<String> names(String cell) {
        return List.of(cell.replace("`", "").split(", "));
    }
}
