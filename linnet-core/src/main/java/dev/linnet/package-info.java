/**
 * LINQ to SQL for Java. Make one {@link dev.linnet.Database} for the application and a {@link
 * dev.linnet.DataContext} for each unit of work; query its tables with lambdas, change the objects,
 * and submit.
 */
@NullMarked
package dev.linnet;

import org.jspecify.annotations.NullMarked;
