lamina_layer(sweep lamina_geometry lamina_dcel)
