package io.github.laravelspring.benchmarks.db;

import org.springframework.data.repository.CrudRepository;

interface ProductRepository extends CrudRepository<ProductEntity, Long> {}
