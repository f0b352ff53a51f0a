title: An emergency stop in a radio blackout, with and without a fallback
description: A platoon at 5 m brakes at 8 m/s^2, once with a working radio and twice without.
duration: 50 s

platoons:
  - size: 8
    speed: 100 km/h
    controller: {model: cacc, gap: 5 m}
    leader: {model: braking, deceleration: 8 m/s^2, start: 40 s}
    prediction: true

cam: {rate: 10 Hz, size: 200 B}
applications: [brake-light]

variants:
  working radio: {}
  blackout:
    faults: [{model: outage, from: 2 s}]
  blackout with fallback:
    faults: [{model: outage, from: 2 s}]
    platoons.0.fallback: {model: acc, after: 500 ms}
