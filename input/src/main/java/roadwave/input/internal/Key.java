package roadwave.input.internal;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import roadwave.input.InputException;
import roadwave.input.Setting;

/** One component of a record of settings, under the name that scenarios use. */
public record Key(String name, Setting setting, Shape shape, RecordComponent component) {
    private static final ClassValue<List<Key>> BY_RECORD = new ClassValue<>() {
        @Override
        protected List<Key> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents()).map(Key::of).toList();
        }
    };

    public static List<Key> allOf(Class<?> recordType) {
        return BY_RECORD.get(recordType);
    }

    /** An enum constant as scenarios spell it. */
    public static String spelling(Object constant) {
        return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isRequired() {
        return setting.orElse().isEmpty() && !(shape instanceof Shape.Maybe);
    }

    public Object valueIn(Object record) {
        try {
            var accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component, e);
        }
    }

    private static Key of(RecordComponent component) {
        Setting setting = component.getAnnotation(Setting.class);
        String name = component.getName();
        if (setting == null) {
            throw new InputException(
                    component.getDeclaringRecord().getSimpleName() + ": the component " + name + " needs a @Setting");
        }
        String suffix = setting.unit().suffix();
        boolean hasSuffix = name.endsWith(suffix) && name.length() > suffix.length();
        return new Key(
                hasSuffix ? name.substring(0, name.length() - suffix.length()) : name,
                setting,
                Shape.of(component.getGenericType()),
                component);
    }
}
