# Replays a trace that SUMO wrote; it needs no SUMO.
trace:
  file: sumo/highway.fcd.csv
  vehicleTypes: sumo/highway.rou.xml

cam: {model: etsi, size: 300 B}
record: [replay]
