package dev.linnet.jackson;

import dev.linnet.mapping.JsonFormat;

/** The two Jacksons. Neither is loaded until it is used. */
enum Jackson {
  TWO {
    @Override
    JsonFormat stored() {
      return Jackson2.format(Jackson2.builder().build());
    }
  },
  THREE {
    @Override
    JsonFormat stored() {
      return Jackson3.format(Jackson3.builder().build());
    }
  };

  abstract JsonFormat stored();
}
