lamina_layer(base)

target_link_libraries(lamina_base PRIVATE Iconv::Iconv)
if(NOT Iconv_IS_BUILT_IN)
  target_link_libraries(lamina PRIVATE Iconv::Iconv)
endif()
