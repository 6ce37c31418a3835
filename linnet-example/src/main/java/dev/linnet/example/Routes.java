package dev.linnet.example;

import dev.linnet.ChangeConflictException;
import java.util.List;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The HTTP side. */
@RestController
record Routes(Catalog catalog) {
  @GetMapping("/customers")
  List<Catalog.Spend> customers(@RequestParam String city) {
    return catalog.spending(city);
  }

  @GetMapping("/products/{id}")
  ResponseEntity<Catalog.Priced> product(@PathVariable int id) {
    return ResponseEntity.of(catalog.product(id));
  }

  @PutMapping("/products/{id}")
  Catalog.Priced update(@PathVariable int id, @RequestBody Catalog.Priced wanted) {
    return catalog.update(id, wanted);
  }

  @ExceptionHandler
  ProblemDetail conflict(OptimisticLockingFailureException e) {
    boolean gone =
        e.getCause() instanceof ChangeConflictException cause
            && cause.conflicts().get(0).isDeleted();
    return gone
        ? ProblemDetail.forStatus(HttpStatus.NOT_FOUND)
        : ProblemDetail.forStatusAndDetail(
            HttpStatus.CONFLICT, "Someone else changed this product. Read it again.");
  }

  @ExceptionHandler(DataIntegrityViolationException.class)
  ProblemDetail invalid() {
    return ProblemDetail.forStatusAndDetail(
        HttpStatus.BAD_REQUEST,
        "A product needs a name of up to 40 characters, and a price that fits.");
  }
}
