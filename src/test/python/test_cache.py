from multiprocessing import get_context

from app.support.cache.redis_store import RedisCache
from app.support.cache.stores import CacheOnDisk


def count_to_fifty(folder):
    for _ in range(50):
        CacheOnDisk(folder=folder).increment("hits")


def test_processes_share_the_disk_and_lose_no_count(tmp_path):
    with get_context("fork").Pool(3) as workers:
        workers.map(count_to_fifty, [tmp_path] * 3)

    assert CacheOnDisk(folder=tmp_path)("hits", lambda: "made anew", None) == 150


def test_only_the_owner_can_read_the_disk(tmp_path):
    store = CacheOnDisk(folder=tmp_path)
    store("../key", lambda: "secret")

    assert [path.stat().st_mode & 0o077 for path in tmp_path.rglob("*")] == [0, 0]


def test_clears_by_pattern(tmp_path):
    store = CacheOnDisk(folder=tmp_path)
    for key in ("ab", "ba"):
        store(key, lambda: 1)
    store.clear("a")

    assert store.list_keys() == ["ba"]


class FakeRedis(dict):
    def set(self, name, value, ex):
        self[name], self.seconds = value, ex

    def ttl(self, name):
        return self.seconds


def test_redis_keeps_copies_and_renews_for_a_shorter_time():
    store = RedisCache(FakeRedis())
    store("names", lambda: ["ann"], 60).append("bob")

    assert store("names", list, 60) == ["ann"]
    assert store("names", list, 10) == []
