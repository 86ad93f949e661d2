lamina_layer(io lamina_cleanup)

# The JSON parser is all headers, so users of lamina do not see it.
find_package(nlohmann_json 3.10 REQUIRED)
find_package(FastFloat REQUIRED)
target_link_libraries(lamina_io PRIVATE nlohmann_json::nlohmann_json FastFloat::fast_float)
