package io.semidev.commands.instances;

import io.semidev.core.diagnostic.Code;

/** Why an instance cannot be generated. */
public enum InstanceCode implements Code {
    BAD_EXAMPLE_SIZE,
    BAD_INSTANCE,
    INSTANCE_TOO_LARGE
}
