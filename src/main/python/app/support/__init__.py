"""What this app needs and py4web lacks, or does in an unsafe way."""
