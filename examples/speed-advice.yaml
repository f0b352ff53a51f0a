title: Cars slow down to meet a signal's green, in a running SUMO
description: A roadside unit announces the phases, and the equipped cars follow its advice.
duration: 600 s
repetitions: 10

sumo: {config: sumo/signal.sumocfg}
roadsideUnits: [{id: rsu, x: 600 m, y: 5 m, antennaHeight: 5 m}]
cam: none

applications:
  - {model: SpeedAdvice.java, unit: rsu, light: light}

sweep:
  sumo.equippedShare: [0, 0.1, 0.25, 0.5, 0.75, 1]

figures:
  - {metric: sumo.stops_per_trip, label: Stops per car, xLabel: Equipped share}
  - {metric: sumo.trip_time_s, label: Trip time (s), xLabel: Equipped share}
