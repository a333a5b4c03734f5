name: trivial
duration: 10s
topology: {type: grid, columns: 2, rows: 1, spacing: 10}
