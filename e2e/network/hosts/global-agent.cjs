process.env.GLOBAL_AGENT_ENVIRONMENT_VARIABLE_NAMESPACE = "";
require("global-agent").bootstrap();
