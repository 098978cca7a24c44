export {
  type ExplainGoogleErrorOptions,
  explainGoogleError,
  type GoogleApiError,
} from "@native-oauth/core";
