; ModuleID = 'testdata/cases/gaps/byte_queue.c'
source_filename = "testdata/cases/gaps/byte_queue.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.queue = type { [8 x i8], i64, i64, ptr }
%struct.iovec = type { ptr, i64 }

@owner = dso_local global i32 0, align 4, !dbg !0
@__const.main.q = private unnamed_addr constant %struct.queue { [8 x i8] c"text\00\00\00\00", i64 0, i64 4, ptr @owner }, align 8
@job = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @drain(i32 noundef %0, ptr noundef %1) #0 !dbg !19 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca %struct.iovec, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !37, !DIExpression(), !38)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !39, !DIExpression(), !40)
    #dbg_declare(ptr %5, !41, !DIExpression(), !48)
  %6 = getelementptr inbounds %struct.iovec, ptr %5, i32 0, i32 0, !dbg !49
  %7 = load ptr, ptr %4, align 8, !dbg !50
  %8 = load ptr, ptr %4, align 8, !dbg !51
  %9 = getelementptr inbounds %struct.queue, ptr %8, i32 0, i32 1, !dbg !52
  %10 = load i64, ptr %9, align 8, !dbg !52
  %11 = getelementptr inbounds i8, ptr %7, i64 %10, !dbg !53
  store ptr %11, ptr %6, align 8, !dbg !49
  %12 = getelementptr inbounds %struct.iovec, ptr %5, i32 0, i32 1, !dbg !49
  %13 = load ptr, ptr %4, align 8, !dbg !54
  %14 = getelementptr inbounds %struct.queue, ptr %13, i32 0, i32 2, !dbg !55
  %15 = load i64, ptr %14, align 8, !dbg !55
  %16 = load ptr, ptr %4, align 8, !dbg !56
  %17 = getelementptr inbounds %struct.queue, ptr %16, i32 0, i32 1, !dbg !57
  %18 = load i64, ptr %17, align 8, !dbg !57
  %19 = sub i64 %15, %18, !dbg !58
  store i64 %19, ptr %12, align 8, !dbg !49
  %20 = load i32, ptr %3, align 4, !dbg !59
  %21 = call i64 @writev(i32 noundef %20, ptr noundef %5, i32 noundef 1), !dbg !60
  ret void, !dbg !61
}

declare i64 @writev(i32 noundef, ptr noundef, i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @post(i32 noundef %0, ptr noundef %1) #0 !dbg !62 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca %struct.iovec, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !65, !DIExpression(), !66)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !67, !DIExpression(), !68)
    #dbg_declare(ptr %5, !69, !DIExpression(), !70)
  %6 = getelementptr inbounds %struct.iovec, ptr %5, i32 0, i32 0, !dbg !71
  store ptr %4, ptr %6, align 8, !dbg !71
  %7 = getelementptr inbounds %struct.iovec, ptr %5, i32 0, i32 1, !dbg !71
  store i64 8, ptr %7, align 8, !dbg !71
  %8 = load i32, ptr %3, align 4, !dbg !72
  %9 = call i64 @writev(i32 noundef %8, ptr noundef %5, i32 noundef 1), !dbg !73
  ret void, !dbg !74
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !75 {
  %1 = alloca [2 x i32], align 4
  %2 = alloca ptr, align 8
  %3 = alloca %struct.queue, align 8
    #dbg_declare(ptr %1, !78, !DIExpression(), !82)
    #dbg_declare(ptr %2, !83, !DIExpression(), !84)
    #dbg_declare(ptr %3, !85, !DIExpression(), !86)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %3, ptr align 8 @__const.main.q, i64 32, i1 false), !dbg !86
  %4 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 0, !dbg !87
  %5 = call i32 @pipe(ptr noundef %4) #4, !dbg !88
  %6 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 1, !dbg !89
  %7 = load i32, ptr %6, align 4, !dbg !89
  call void @post(i32 noundef %7, ptr noundef @job), !dbg !90
  %8 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 1, !dbg !91
  %9 = load i32, ptr %8, align 4, !dbg !91
  call void @drain(i32 noundef %9, ptr noundef %3), !dbg !92
  %10 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 0, !dbg !93
  %11 = load i32, ptr %10, align 4, !dbg !93
  %12 = call i64 @read(i32 noundef %11, ptr noundef %2, i64 noundef 8), !dbg !94
  %13 = load ptr, ptr %2, align 8, !dbg !95
  call void @MAYALIAS(ptr noundef %13, ptr noundef @job) #5, !dbg !96
  %14 = load ptr, ptr %2, align 8, !dbg !97
  call void @NOALIAS(ptr noundef %14, ptr noundef @owner) #5, !dbg !98
  ret i32 0, !dbg !99
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: nounwind
declare i32 @pipe(ptr noundef) #3

declare i64 @read(i32 noundef, ptr noundef, i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!11, !12, !13, !14, !15, !16, !17}
!llvm.ident = !{!18}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "owner", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/byte_queue.c", directory: ".", checksumkind: CSK_MD5, checksum: "d89059ce91520ab76eb33d3035e03d8f")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !{!0, !8}
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "job", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !{i32 7, !"Dwarf Version", i32 5}
!12 = !{i32 2, !"Debug Info Version", i32 3}
!13 = !{i32 1, !"wchar_size", i32 4}
!14 = !{i32 8, !"PIC Level", i32 2}
!15 = !{i32 7, !"PIE Level", i32 2}
!16 = !{i32 7, !"uwtable", i32 2}
!17 = !{i32 7, !"frame-pointer", i32 2}
!18 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!19 = distinct !DISubprogram(name: "drain", scope: !3, file: !3, line: 7, type: !20, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!20 = !DISubroutineType(types: !21)
!21 = !{null, !10, !22}
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !23, size: 64)
!23 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "queue", file: !3, line: 5, size: 256, elements: !24)
!24 = !{!25, !29, !33, !34}
!25 = !DIDerivedType(tag: DW_TAG_member, name: "bytes", scope: !23, file: !3, line: 5, baseType: !26, size: 64)
!26 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 64, elements: !27)
!27 = !{!28}
!28 = !DISubrange(count: 8)
!29 = !DIDerivedType(tag: DW_TAG_member, name: "start", scope: !23, file: !3, line: 5, baseType: !30, size: 64, offset: 64)
!30 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !31, line: 18, baseType: !32)
!31 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!32 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "end", scope: !23, file: !3, line: 5, baseType: !30, size: 64, offset: 128)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "owner", scope: !23, file: !3, line: 5, baseType: !35, size: 64, offset: 192)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!36 = !{}
!37 = !DILocalVariable(name: "fd", arg: 1, scope: !19, file: !3, line: 7, type: !10)
!38 = !DILocation(line: 7, column: 21, scope: !19)
!39 = !DILocalVariable(name: "q", arg: 2, scope: !19, file: !3, line: 7, type: !22)
!40 = !DILocation(line: 7, column: 39, scope: !19)
!41 = !DILocalVariable(name: "rest", scope: !19, file: !3, line: 8, type: !42)
!42 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "iovec", file: !43, line: 26, size: 128, elements: !44)
!43 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_iovec.h", directory: "", checksumkind: CSK_MD5, checksum: "906dd4c9f8205bfe8a00a7ac49f298dc")
!44 = !{!45, !47}
!45 = !DIDerivedType(tag: DW_TAG_member, name: "iov_base", scope: !42, file: !43, line: 28, baseType: !46, size: 64)
!46 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "iov_len", scope: !42, file: !43, line: 29, baseType: !30, size: 64, offset: 64)
!48 = !DILocation(line: 8, column: 16, scope: !19)
!49 = !DILocation(line: 8, column: 23, scope: !19)
!50 = !DILocation(line: 8, column: 32, scope: !19)
!51 = !DILocation(line: 8, column: 36, scope: !19)
!52 = !DILocation(line: 8, column: 39, scope: !19)
!53 = !DILocation(line: 8, column: 34, scope: !19)
!54 = !DILocation(line: 8, column: 46, scope: !19)
!55 = !DILocation(line: 8, column: 49, scope: !19)
!56 = !DILocation(line: 8, column: 55, scope: !19)
!57 = !DILocation(line: 8, column: 58, scope: !19)
!58 = !DILocation(line: 8, column: 53, scope: !19)
!59 = !DILocation(line: 9, column: 10, scope: !19)
!60 = !DILocation(line: 9, column: 3, scope: !19)
!61 = !DILocation(line: 10, column: 1, scope: !19)
!62 = distinct !DISubprogram(name: "post", scope: !3, file: !3, line: 11, type: !63, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!63 = !DISubroutineType(types: !64)
!64 = !{null, !10, !35}
!65 = !DILocalVariable(name: "fd", arg: 1, scope: !62, file: !3, line: 11, type: !10)
!66 = !DILocation(line: 11, column: 20, scope: !62)
!67 = !DILocalVariable(name: "p", arg: 2, scope: !62, file: !3, line: 11, type: !35)
!68 = !DILocation(line: 11, column: 29, scope: !62)
!69 = !DILocalVariable(name: "record", scope: !62, file: !3, line: 12, type: !42)
!70 = !DILocation(line: 12, column: 16, scope: !62)
!71 = !DILocation(line: 12, column: 25, scope: !62)
!72 = !DILocation(line: 13, column: 10, scope: !62)
!73 = !DILocation(line: 13, column: 3, scope: !62)
!74 = !DILocation(line: 14, column: 1, scope: !62)
!75 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 15, type: !76, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!76 = !DISubroutineType(types: !77)
!77 = !{!10}
!78 = !DILocalVariable(name: "fds", scope: !75, file: !3, line: 16, type: !79)
!79 = !DICompositeType(tag: DW_TAG_array_type, baseType: !10, size: 64, elements: !80)
!80 = !{!81}
!81 = !DISubrange(count: 2)
!82 = !DILocation(line: 16, column: 7, scope: !75)
!83 = !DILocalVariable(name: "got", scope: !75, file: !3, line: 16, type: !35)
!84 = !DILocation(line: 16, column: 16, scope: !75)
!85 = !DILocalVariable(name: "q", scope: !75, file: !3, line: 17, type: !23)
!86 = !DILocation(line: 17, column: 16, scope: !75)
!87 = !DILocation(line: 18, column: 8, scope: !75)
!88 = !DILocation(line: 18, column: 3, scope: !75)
!89 = !DILocation(line: 19, column: 8, scope: !75)
!90 = !DILocation(line: 19, column: 3, scope: !75)
!91 = !DILocation(line: 20, column: 9, scope: !75)
!92 = !DILocation(line: 20, column: 3, scope: !75)
!93 = !DILocation(line: 21, column: 8, scope: !75)
!94 = !DILocation(line: 21, column: 3, scope: !75)
!95 = !DILocation(line: 22, column: 12, scope: !75)
!96 = !DILocation(line: 22, column: 3, scope: !75)
!97 = !DILocation(line: 23, column: 11, scope: !75)
!98 = !DILocation(line: 23, column: 3, scope: !75)
!99 = !DILocation(line: 24, column: 1, scope: !75)
