title: How close can trucks drive, and still stop safely?
description: The least gap at which crashes in an emergency stop stay under a target, with and without the channel's memory.
# It makes tens of thousands of short runs, and resumes if it is stopped.
duration: 10 s

vehicleTypes:
  truck:
    maxDeceleration: {mean: 7.5 m/s^2, sd: 0.3 m/s^2, min: 6.5 m/s^2}
    engineLag: {min: 0.4 s, max: 0.5 s}

platoons:
  - size: 3
    type: truck
    speed: 80 km/h
    controller: {model: cacc}
    leader: {model: braking, deceleration: 6 m/s^2, start: {min: 3 s, max: 3.5 s}}
    fallback: {model: acc, after: 500 ms}

radio: {txPower: -10 dBm} # A weak link, which a wider gap weakens further.

sweep:
  channel.shadowing: [independent, correlated]

search: {key: platoons.0.controller.gap, from: 2 m, to: 26 m, resolution: 1 m, metric: crashed, atMost: 0.001}
