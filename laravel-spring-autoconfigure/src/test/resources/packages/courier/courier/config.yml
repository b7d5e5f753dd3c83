depot: Oban
limits:
  kilograms: 20
  parcels: 3
