struct Wrapper
    inner
end
@forward Wrapper.inner Base.getproperty
inner_size(wrapper::Wrapper) = wrapper.size
