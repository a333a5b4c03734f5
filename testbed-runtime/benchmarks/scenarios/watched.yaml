# For DashboardLoad: 1,000 nodes with routes that change, attackers, suspects and alerts.
name: watched
duration: 2h
topology: {type: random, nodes: 1000, width: 1100, height: 730, sink: center}
radio: {model: unit-disk, range: 50, interference-range: 100}
traffic: {type: periodic, interval: 2m, payload: 8, start: 60s}
timeline:
  - {at: 5m, start: blackhole, nodes: {random: 10}}
  - {at: 8m, start: watchdog}
