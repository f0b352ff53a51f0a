package roadwave.cli.internal;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import roadwave.scenarios.internal.study.StudyProgress;

/** A study's progress bar, notes and failed runs. In a log the bar is a line every so often. */
final class TerminalProgress implements StudyProgress, AutoCloseable {
    private static final int STEPS = 1000;
    private static final int WIDTH = 78;
    private static final int MOST_FAILURES_SHOWN = 10;

    private final PrintWriter err;
    private final boolean quiet;

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no better test; where it errs, a log gets a redrawn bar.
    private final boolean isTerminal = System.console() != null;

    private final Set<String> notes = new HashSet<>();
    private @Nullable ProgressBar bar;
    private final AtomicReference<String> lastShown = new AtomicReference<>("");
    private int plannedRuns;
    private double doneRuns;
    private int failures;
    private long triedShownNs = System.nanoTime();

    TerminalProgress(PrintWriter err, boolean quiet) {
        this.err = err;
        this.quiet = quiet;
    }

    @Override
    public synchronized void planned(int runs, int stored) {
        endBar();
        plannedRuns = runs;
        doneRuns = 0;
        if (!quiet && stored > 0) {
            say(stored + " run(s) are stored, " + runs + " to make");
        }
        if (runs > 0) {
            start(runs + " run(s)");
        }
    }

    /** Starts a bar. For other work than runs, it follows {@link #reached}. */
    synchronized void start(String task) {
        if (!quiet) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(STEPS)
                    .setUnit("%", STEPS / 100)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(isTerminal ? 200 : 10_000)
                    .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                    .build();
        }
    }

    @Override
    public synchronized void advanced(double runs) {
        doneRuns += runs;
        reached(doneRuns / plannedRuns);
    }

    synchronized void reached(double share) {
        if (bar != null) {
            bar.stepTo(Math.max(bar.getCurrent(), Math.min(STEPS, Math.round(STEPS * share))));
        }
    }

    @Override
    public synchronized void tried(int point, int trials) {
        endBar();
        long nowNs = System.nanoTime();
        if (!quiet && nowNs - triedShownNs > TimeUnit.SECONDS.toNanos(isTerminal ? 2 : 10)) {
            say("Sweep point " + point + ": " + trials + " trial(s) made in all");
            triedShownNs = nowNs;
        }
    }

    @Override
    public synchronized void informed(String message) {
        if (!quiet) {
            say(message);
        }
    }

    @Override
    public synchronized void noted(String note) {
        if (notes.add(note)) {
            say("note: " + note);
        }
    }

    @Override
    public synchronized void failed(int run, RuntimeException cause) {
        if (++failures <= MOST_FAILURES_SHOWN) {
            clearLine();
            Failures.report("run " + run + ": ", cause, err);
        }
    }

    @Override
    public synchronized void close() {
        endBar();
        if (failures > MOST_FAILURES_SHOWN) {
            say("error: " + failures + " runs failed in all");
        }
    }

    /** Called by the bar's own thread too. */
    private void show(String line) {
        if (isTerminal || !line.equals(lastShown.getAndSet(line))) {
            err.append(isTerminal ? "\r" + line : line.strip() + "\n").flush();
        }
    }

    private void say(String line) {
        clearLine();
        err.println(line);
    }

    private void clearLine() {
        err.print(bar != null && isTerminal ? "\r" + " ".repeat(WIDTH) + "\r" : "");
    }

    private void endBar() {
        if (bar != null) {
            bar.close();
            err.append(isTerminal ? "\n" : "").flush();
            bar = null;
        }
    }
}
