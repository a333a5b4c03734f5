# RPL at the density of Cooja's 50 nodes. The load is one that a single sink can take from 10,000 nodes.
name: large
duration: 30m
topology: {type: random, nodes: 1000, width: 894, height: 894, sink: center}
radio: {model: unit-disk, range: 50, interference-range: 100}
traffic: {type: periodic, interval: 10m, payload: 8, start: 60s}
