/** The JSON Schema with which editors complete scenarios. The reader does not use it, and checks more. */
package org.motebed.scenario.schema;
