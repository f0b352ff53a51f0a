# A run that writes every table: its platoon falls back too late and crashes.
duration: 6 s
platoons:
  - size: 3
    leader: {model: braking, deceleration: 9 m/s^2, start: 1 s}
    fallback: {model: acc, after: 4 s}
    manoeuvres: [{model: lane-change, at: 5 s, lane: 1}]
faults: [{model: outage, from: 0.5 s}]
applications: [brake-light]
record: [frames, vehicles, pairs, events]
