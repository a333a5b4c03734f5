# The work of ns3_grid.cc: each node sends acknowledged frames of 61 bytes to one that is 30 m away.
name: grid
duration: 605s
topology: {type: grid, columns: 10, rows: 10, spacing: 30}
radio:
  model: log-distance
  exponent: 3
  reference-loss: 46.6777
  sigma: 0
  asymmetry-sigma: 0
  tx-power: 0
  noise-floor: -106.987
  sensitivity: -112
  cca-threshold: -96.58
stack: {mac: csma, routing: direct}
traffic: {type: poisson, interval: 4s, payload: 47, to: nearest, sources: all, stop: 600s}
