title: Which CAM rate gives the freshest data, at three densities?
description: >-
  Too few CAMs leave the data old, and too many collide. LIMERIC and a policy of your own take the rate as their
  limit.
duration: 9 s
warmup: 6 s
repetitions: 3

road: {length: 1 km, lanes: 3, directions: 2}
traffic: {density: 50 /km, truckShare: 0.15}
cam: {queue: newest}
metrics: {range: 300 m, deadline: 500 ms, stretch: {from: 250 m, to: 750 m}}

variants:
  fixed rate: {}
  LIMERIC: {dcc: limeric}
  own policy: {cam.model: ShareTheChannel.java}
sweep:
  traffic.density: [50 /km, 100 /km, 200 /km]
  cam.rate: [2.5 Hz, 5 Hz, 10 Hz, 20 Hz, 40 Hz]

figures:
  - name: age-vs-rate
    metric: age_of_information_s.mean
    x: cam.rate
    by: variant
    log: true
    logX: true
    mark: least
    label: Mean age (s)
    xLabel: CAM rate, or its limit (Hz)
