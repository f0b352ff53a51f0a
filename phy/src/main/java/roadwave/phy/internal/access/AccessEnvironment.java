package roadwave.phy.internal.access;

import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.phy.internal.channel.Channel;

/** What an access technology works in during one run. */
public record AccessEnvironment(Scheduler scheduler, Channel channel, RandomStreams streams, Sections sections) {}
