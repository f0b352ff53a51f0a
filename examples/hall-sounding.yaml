# Twelve anchors in a factory hall record a vehicle that drives and turns
# 'roadwave sound' writes the channel file, which 'roadwave analyse' and 'roadwave locate' read.
room: {length: 30 m, width: 12 m, height: 8 m}
anchors:
  - {x: 5 m, y: 0 m}
  - {x: 9 m, y: 0 m}
  - {x: 13 m, y: 0 m}
  - {x: 17 m, y: 0 m}
  - {x: 21 m, y: 0 m}
  - {x: 25 m, y: 0 m}
  - {x: 5 m, y: 12 m}
  - {x: 9 m, y: 12 m}
  - {x: 13 m, y: 12 m}
  - {x: 17 m, y: 12 m}
  - {x: 21 m, y: 12 m}
  - {x: 25 m, y: 12 m}
vehicle:
  speed: 0.8 m/s
  waypoints:
    - {x: 7 m, y: 6 m}
    - {x: 19 m, y: 6 m}
    - {x: 22 m, y: 8 m}
sounder: {snr: 20 dB}
