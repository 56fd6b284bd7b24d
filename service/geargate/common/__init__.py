"""What every layer shares: wording, input limits, model validation and protobuf conversion."""
