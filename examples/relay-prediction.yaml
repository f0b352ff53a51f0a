title: When does it pay to pick a relay by extrapolation?
description: >-
  Only while the channel moves a fraction of a wavelength from CAM to CAM. On a highway just the shadowing can be
  predicted, and averaging wins. The last car never hears the leader. It picks among four relays, each with two Rayleigh
  links that are out 27 % of the time before shadowing.
duration: 33 s
warmup: 2 s
repetitions: 12

vehicleTypes:
  loud: {txPower: 40 dBm}

platoons:
  - size: 6
    type: [car, car, car, car, car, loud]  # so that its requests arrive
    slotted: true
    relay: last

# A wavelength is 50.9 mm, so with a CAM every 50.9 ms the speed in m/s is the wavelengths moved per CAM.
cam: {rate: 19.647 Hz}
radio: {txPower: 0 dBm, errors: threshold}
channel: {model: log-distance, exponent: 2, referenceDistance: 100 m, referenceLoss: 89 dB, shadowing: none, obstruction: none, fading: rayleigh}
faults:
  - {model: outage, senders: [p.0], receivers: [p.5]}
  # The four do not hear each other, so they ask for no relays of their own.
  - {model: outage, senders: [p.1, p.2, p.3, p.4], receivers: [p.1, p.2, p.3, p.4]}

sweep:
  platoons.0.speed, channel.shadowing:
    - [0.02 m/s, none]
    - [0.05 m/s, none]
    - [0.1 m/s, none]
    - [0.15 m/s, none]
    - [0.2 m/s, none]
    - [0.3 m/s, none]
    - [0.5 m/s, none]
    - [100 km/h, correlated]
  platoons.0.relay.model: [last, mean, linear, neural]

figures:
  - name: failures
    metric: relay.failed_share
    x: platoons.0.speed
    by: platoons.0.relay.model
    where: {channel.shadowing: none}
    label: Share of choices that fail
    xLabel: Wavelengths moved per CAM
  - name: failures-on-a-highway
    metric: relay.failed_share
    x: platoons.0.relay.model
    where: {channel.shadowing: correlated}
    label: Share of choices that fail
