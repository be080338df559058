title: The tank wall of the benchmark
items:
  "1": {nature: compute, summary: "Cracking of a self-stressed wall, with the neutral axis at mid-depth"}
