title: A trace that SUMO wrote, replayed without SUMO
trace:
  file: sumo/highway.fcd.csv
  vehicleTypes: sumo/highway.rou.xml

cam: {model: etsi, size: 300 B}
record: [replay]
