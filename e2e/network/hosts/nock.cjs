require("nock")("https://mocked.test").get("/files").reply(200, { mocked: true });
