title: A work site's warning, carried over 3 km by GeoBroadcast
description: A roadside unit sends a DENM. Either every car repeats it, or only the farthest.
duration: 4 s
warmup: 1 s
repetitions: 8

road: {length: 3 km}
traffic: {density: 40 /km, truckShare: 0.15}
roadsideUnits: [{id: works, x: 3 km, y: -5 m}]
metrics: {binWidth: 250 m}

applications:
  - model: hazard-warning
    origin: works
    start: 1 s
    radius: 1500 m
    geoBroadcast: {shape: rectangle, azimuth: 90 deg, offset: -1500 m, hopLimit: 20}

sweep:
  applications.0.geoBroadcast.forwarding: [simple, contention]

figures:
  - {metric: geo.hazard.latency_s.mean, label: Mean latency (s), xLabel: Forwarding}
  - {metric: geo.hazard.copies_per_packet, label: Copies sent of each DENM, xLabel: Forwarding}
