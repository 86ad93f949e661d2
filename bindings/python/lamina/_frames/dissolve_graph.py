"""A dissolve as a tree of tasks. What travels is a summary: a few rows that dissolve as all of them do."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from dask.dataframe.dispatch import concat

from .._errors import InvalidArgumentError
from . import rows
from .dissolve import Dissolve
from .graph import Graph, Source, check_crs

# These give the same bits when they are applied to their own results. A sum of floats does not.
_FOLDING = "first", "last", "min", "max"


class _Summary(NamedTuple):
    unions: Any
    """A row for each group, with its keys and its exact union."""
    attributes: Any


def _labels(labels: Any) -> list[Any]:
    return [] if labels is None else labels if isinstance(labels, list) else [labels]


def _summarised(job: Dissolve, unions: Any, attributes: Any) -> _Summary:
    numbers = job.grouped(unions).ngroup().fillna(-1).to_numpy(dtype=np.intp)
    unions = unions[numbers >= 0]
    _, firsts, groups = np.unique(numbers[numbers >= 0], return_index=True, return_inverse=True)
    exact = rows.dissolved(rows.collected(unions[job.name].to_numpy(), groups, len(firsts)))
    order = np.argsort(firsts)  # That of their first use, which `sort=False` keeps.
    if isinstance(job.aggfunc, str) and job.aggfunc in _FOLDING and not job.keywords:
        attributes = attributes[numbers >= 0]
        values = [name for name in attributes.columns if name not in _labels(job.by)]
        folded = job.grouped(attributes)[values].transform(job.aggfunc).iloc[firsts[order]]
        attributes = attributes.iloc[firsts[order]].copy()
        for name in values:
            attributes[name] = folded[name].array
    unions = unions.iloc[firsts[order]].copy()
    unions[job.name] = exact[order]
    return _Summary(unions, attributes)


def _summary(job: Dissolve, partition: Any) -> _Summary:
    check_crs(job.crs, partition)
    keys = [name for name in partition.columns if name in _labels(job.by)]
    return _summarised(job, job.exact(partition[[*keys, job.name]]), partition.drop(columns=job.name))


def _merged(job: Dissolve, *summaries: _Summary) -> _Summary:
    return _summarised(job, *(concat(list(tables)) for tables in zip(*summaries, strict=True)))


def _bucket(job: Dissolve, bucket: int, buckets: int, summary: _Summary) -> _Summary:
    def rows_in(table: Any) -> Any:
        keys = [table[name] if name in table else table.index.get_level_values(name) for name in _labels(job.by)]
        keys += [table.index.get_level_values(level) for level in _labels(job.level)]
        hashes = np.zeros(len(table), np.uint64)
        for key in keys:
            values = np.asarray(key)
            if values.dtype.kind in "biuf":  # So that equal numbers hash alike in every dtype.
                values = np.nan_to_num(values.astype(float)) + 0.0
            hashes = hashes * np.uint64(31) + pd.util.hash_array(values)
        return table[hashes % np.uint64(buckets) == bucket]

    return _Summary(*map(rows_in, summary))


def _dissolved(job: Dissolve, summary: _Summary) -> Any:
    return job.finish(*summary)


def dissolved_frame(source: Source, job: Dissolve, split_out: int) -> Any:
    known = [*source.meta.columns, *source.meta.index.names]
    if not all(pd.api.types.is_hashable(label) and label in known for label in _labels(job.by)):
        raise InvalidArgumentError(f"`by` must name columns or levels of the index, not {job.by!r}")
    sample = source.frame._meta_nonempty
    sample.attrs = {}
    meta = job.finish(job.exact(sample), sample.drop(columns=job.name)).iloc[:0]

    graph = Graph("dissolve", [source], job, split_out)
    summarise, merge, finish = partial(_summary, job), partial(_merged, job), partial(_dissolved, job)
    summaries = [graph.add(summarise, key) for key in source.keys]
    keys = []
    for bucket in range(split_out):
        select = partial(_bucket, job, bucket, split_out)
        shares = [graph.add(select, key) for key in summaries] if split_out > 1 else summaries
        keys.append(graph.add(finish, graph.fold(merge, shares)))
    return graph.frame(keys, meta)
