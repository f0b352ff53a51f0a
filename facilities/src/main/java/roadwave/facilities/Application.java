package roadwave.facilities;

import roadwave.input.Model;

/**
 * A program that runs on vehicles and roadside units. Implement it as a record of its settings. One record serves every
 * node and run, so what a node must remember belongs in objects that {@link #start} creates.
 */
public interface Application extends Model {
    /** Called once for each node, when it enters the simulation. */
    void start(Node node);
}
