package io.github.laravelspring.process;

/** Says how a faked process behaves. */
@FunctionalInterface
public interface ProcessStub {

    ProcessDescription describe(PendingProcess process);
}
