/**
 * The generator, as the command and the Maven plug-in use it. A catalog becomes DBML, DBML a model,
 * and the model Java. None of it is API.
 */
@NullMarked
package dev.linnet.internal.generator;

import org.jspecify.annotations.NullMarked;
