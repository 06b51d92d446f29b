# A brake goes on the side with the larger inertia. Without that side's shaft, the other
# shaft still tells whether the hubs are the wrong way round.
format: 1

values:
  lighter_shaft:
    label: Shaft on the side with the smaller inertia
    unit: mm
    is: >-
      driver_shaft if not known(load_shaft) and driver_inertia < load_inertia
      else load_shaft if not known(driver_shaft) and load_inertia < driver_inertia
      else unknown
