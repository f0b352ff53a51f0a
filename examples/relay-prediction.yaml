# Picking a relay by extrapolation pays only while the channel moves a fraction of a wavelength from CAM to CAM.
# A CAM goes out every 50.9 ms and a wavelength is 50.9 mm, so the speed in m/s is the wavelengths moved per CAM.
duration: 60 s
warmup: 2 s
repetitions: 2

platoons:
  - size: 6
    controller: {model: cacc, gap: 5 m}
    slotted: true
    relay: last
cam: {rate: 19.647 Hz}
radio: {txPower: 0 dBm, errors: threshold}
channel: {model: log-distance, exponent: 0.01, referenceDistance: 1 m, referenceLoss: 84 dB, shadowing: none, obstruction: none, fading: rayleigh}

sweep:
  platoons.0.speed: [0.02 m/s, 0.05 m/s, 0.1 m/s, 0.2 m/s, 0.4 m/s]
  platoons.0.relay.model: [static, last, linear, quadratic, neural]
