lamina_layer(boolean lamina_sweep)
# The floors of overlay/ share their private headers upwards, and with no other layer.
target_include_directories(lamina_boolean PRIVATE ../sweep/src)
