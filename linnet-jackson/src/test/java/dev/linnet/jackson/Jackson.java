package dev.linnet.jackson;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.linnet.mapping.JsonFormat;
import tools.jackson.databind.json.JsonMapper;

/** The two Jacksons. Neither is loaded until it is used. */
enum Jackson {
  TWO {
    @Override
    JsonFormat stored() {
      return Jackson2.format(Jackson2.builder().build());
    }

    @Override
    JsonFormat graphs() {
      return Jackson2.format(new ObjectMapper().findAndRegisterModules());
    }
  },
  THREE {
    @Override
    JsonFormat stored() {
      return Jackson3.format(Jackson3.builder().build());
    }

    @Override
    JsonFormat graphs() {
      return Jackson3.format(JsonMapper.builder().findAndAddModules().build());
    }
  };

  abstract JsonFormat stored();

  /** Returns a mapper that has its default settings, and the modules that it finds. */
  abstract JsonFormat graphs();
}
