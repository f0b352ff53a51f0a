title: Your own application from one Java file relays a warning along 5 km
duration: 3 s
repetitions: 5

road: {length: 5 km}
traffic: {density: 40 /km, truckShare: 0.15}
roadsideUnits: [{id: works, x: 5 km, y: -5 m}]

applications:
  - {model: WarningRelay.java, origin: works, start: 1 s}

sweep:
  applications.0.mostHops: [1, 2, 4, 8, 16]

figures:
  - {metric: app.distance_m.max, label: Reach of the warning (m), xLabel: Hop limit}
  - {metric: app.latency_s.max, label: Time to the last vehicle (s), xLabel: Hop limit}
