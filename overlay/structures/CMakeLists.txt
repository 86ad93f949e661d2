lamina_layer(structures lamina_boolean)
target_include_directories(lamina_structures PRIVATE ../sweep/src ../boolean/src)
