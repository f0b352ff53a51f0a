package roadwave.input;

/** A key whose value cannot be used. Whoever read the scenario adds the file and line. */
public final class SettingException extends InputException {
    private static final long serialVersionUID = 1;

    private final String key;
    private final String problem;

    /**
     * @param key a dotted path: from the record being built when its constructor throws, otherwise from the top of the
     *     scenario, as in {@code platoons.0.type}
     * @param problem what is wrong and what was expected
     */
    public SettingException(String key, String problem) {
        super(key + ": " + problem);
        this.key = key;
        this.problem = problem;
    }

    public String key() {
        return key;
    }

    public String problem() {
        return problem;
    }
}
