# The network of matrix-rpl.yaml, with CTP in place of RPL.
name: ctp
duration: 15m
topology: {type: random, nodes: 31, width: 160, height: 160, sink: corner}
radio: {model: unit-disk, range: 50, interference-range: 100}
stack:
  mac: csma
  routing: ctp
traffic: {type: periodic, interval: 5s, payload: 8, start: 60s}
