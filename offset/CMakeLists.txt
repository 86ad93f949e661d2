lamina_layer(offset lamina_cleanup)
