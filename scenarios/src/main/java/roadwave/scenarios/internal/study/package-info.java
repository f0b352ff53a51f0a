/**
 * From a scenario file to a folder of results. {@link ScenarioSource} reads it, {@link StudyPlan} expands it into
 * runs, and {@link StudyRunner} performs those that the folder lacks. {@link Resumption} decides what becomes of
 * the runs that it holds.
 */
@NullMarked
package roadwave.scenarios.internal.study;

import org.jspecify.annotations.NullMarked;
